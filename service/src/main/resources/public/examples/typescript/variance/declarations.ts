// What needs a Dog cannot stand in for what takes any Animal.

interface Animal { name: string }
interface Dog extends Animal { tricks: string[] }

type Handler<T> = (value: T) => void;
