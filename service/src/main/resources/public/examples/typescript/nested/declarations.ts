interface Address { city: string; zip: string }
interface Customer { name: string; addresses: Address[] }

interface Place { city: string; zip: string | number }
interface Lead { name: string; addresses: Place[] }
