// A function that needs a Dog cannot stand in for one that takes any Animal.

interface Animal { name: string }
interface Dog extends Animal { tricks: string[] }

type Handler<T> = (value: T) => void;
