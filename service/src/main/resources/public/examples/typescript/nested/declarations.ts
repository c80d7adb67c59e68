interface Address { city: string; zip: string }
interface Customer { name: string; addresses: Address[] }

interface Lead {
  name: string;
  addresses: { city: string; zip: string | number }[];
}
