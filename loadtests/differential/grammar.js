// @ts-check
// The forms that random types take. In a form, § and a letter is a hole for a type of that sort:
// T any type, O object, A array or tuple, F function, C constructor, K key, S string, N number.

/** @typedef {"T" | "O" | "A" | "F" | "C" | "K" | "S" | "N"} Sort */
/** @typedef {Partial<Record<Sort, string[]>>} Forms */

/** Forms are written one or more to a line, between double semicolons. @param {string} text */
const forms = (text) =>
  text
    .split(/;;|\n/)
    .map((form) => form.trim().replaceAll("´", "`").replaceAll("¤", "$"))
    .filter(Boolean);

/** Declarations that every batch has. */
export const FIXED = forms(`
  type Equal<X, Y> = (<G>() => G extends X ? 1 : 2) extends <G>() => G extends Y ? 1 : 2 ? true : false
  enum Num { A, B, C } ;; enum Str { A = "a", B = "b" } ;; enum One { A = 1 } ;; declare enum Open { A, B }
  declare namespace Twin { enum Num { A, B, C, D } enum Str { A = "a", B = "b" } }
  declare const tag: unique symbol ;; declare const other: unique symbol
  declare class Base { a: number; protected p: 1; m(x: string): void }
  declare class Derived extends Base { b: string; protected p: 1; self(): this }
  declare class Secret { private a: number; b: string } ;; declare class Hash { #h: 1; a: number }
  declare abstract class Shape { abstract a: number; static b: string }
  declare class Hidden { private constructor(); a: number }
  type DeepPartial<X> = X extends object ? { [P in keyof X]?: DeepPartial<X[P]> } : X
  type DeepReadonly<X> = { readonly [P in keyof X]: DeepReadonly<X[P]> }
  type Mutable<X> = { -readonly [P in keyof X]: X[P] } ;; type Copy<X> = { [P in keyof X]: X[P] }
  type Boxes<X> = { [P in keyof X]: [X[P]] } ;; type Unbox<X> = X extends Boxes<infer I> ? I : never
  type Getters<X> = { [P in keyof X & string as ´get¤{Capitalize<P>}´]: () => X[P] }
  type Only<X, V> = { [P in keyof X as X[P] extends V ? P : never]: X[P] }
  type OptionalKeys<X> = { [P in keyof X]-?: {} extends Pick<X, P> ? P : never }[keyof X]
  type AllOf<X> = (X extends unknown ? (x: X) => void : never) extends (x: infer I) => void ? I : never
  type Reverse<X> = X extends readonly [infer H, ...infer R] ? [...Reverse<R>, H] : []
  type Last<X> = X extends readonly [...unknown[], infer L] ? L : never
  type Flatten<X> = X extends readonly (infer E)[] ? Flatten<E> : X
  type Split<X> = X extends ´¤{infer H}-¤{infer R}´ ? [H, ...Split<R>] : [X]
  type Values<X> = X[keyof X]
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
`);

/** @type {Record<Sort, string[]>} */
export const LEAVES = {
  T: forms(`
    string ;; number ;; boolean ;; true ;; false ;; null ;; undefined ;; void ;; never ;; unknown ;; any ;; bigint ;; 1n
    symbol ;; object ;; {} ;; "a" ;; 1 ;; string ;; number ;; Json ;; Num ;; Object`),
  O: forms(`
    {} ;; { a: number } ;; { a: string } ;; { a?: number } ;; { a: 1; b: "a" } ;; { b: string } ;; object ;; Object ;; Base
    Derived ;; Secret ;; Hash ;; Shape ;; Hidden ;; Date ;; Error ;; RegExp ;; String ;; Number ;; Function ;; typeof Num
    typeof Str ;; { length: number } ;; { toString(): string }`),
  A: forms(
    "[] ;; string[] ;; number[] ;; any[] ;; unknown[] ;; never[] ;; [1] ;; [string, number] ;; [1?] ;; readonly []",
  ),
  F: forms("(() => void) ;; ((x: string) => number) ;; ((...x: any[]) => any) ;; ((...x: never) => unknown)"),
  C: forms("typeof Base ;; typeof Derived ;; typeof Shape ;; (new () => object) ;; (abstract new (...x: any) => any)"),
  K: forms(
    `"a" ;; "b" ;; "c" ;; ("a" | "b") ;; string ;; number ;; symbol ;; 0 ;; typeof tag ;; typeof other ;; never ;; Str`,
  ),
  S: forms(
    `string ;; "a" ;; "b" ;; "A" ;; "" ;; "a-b" ;; "1" ;; "1.5" ;; "a-1" ;; "true" ;; Str ;; Str.A ;; Twin.Str ;; ´¤{number}´`,
  ),
  N: forms(
    "number ;; 0 ;; 1 ;; 2 ;; -1 ;; 1.5 ;; Num ;; Num.A ;; Num.B ;; One ;; Open ;; Open.A ;; Twin.Num ;; Twin.Num.A",
  ),
};

/** @type {Record<Sort, string[]>} */
export const BRANCHES = {
  T: forms(`
    (§T | §T) ;; (§T | §T) ;; (§T | §T | §T) ;; (§T & §T) ;; (§T | undefined) ;; (§T | null) ;; (§T & {})
    (§T extends §T ? §T : §T) ;; ([§T] extends [§T] ? §T : §T) ;; Exclude<§T, §T> ;; Extract<§T, §T> ;; NonNullable<§T>
    Awaited<§T> ;; NoInfer<§T> ;; ReturnType<§F> ;; InstanceType<§C> ;; ThisParameterType<§F> ;; (§A)[number] ;; (§A)["length"]
    (§O & { a: §T })["a"] ;; Record<§K, §T>[never] ;; Values<§O> ;; Equal<§T, §T> ;; AllOf<§T> ;; Last<§A> ;; Flatten<§T>
    (§T extends §T ? §T : never) ;; (§T extends §T ? 1 : 1) ;; (§O)[§K] ;; (§A)[§N] ;; Pick<§O, §K>
    DeepPartial<§T> ;; Copy<§T> ;; Unbox<§T>
    (§O extends { a: infer I } ? I : §T) ;; (§O extends { a?: infer I; b?: infer I } ? [I] : §T)
    (§A extends readonly (infer I)[] ? [I] : §T) ;; (§A extends [infer I, ...infer J] ? [I, J] : §T)
    (§A extends [...infer I, infer J] ? [I, J] : §T) ;; (§A extends [(infer I)?, ...infer J] ? [I, J] : §T)
    (§F extends (x: infer I) => infer J ? [I, J] : §T) ;; (§F extends (x: infer I, y: infer I) => any ? [I] : §T)
    (§F extends (x: any, ...y: infer I) => any ? I : §T) ;; (§T extends infer I extends string ? [I] : §T)
    (§T extends Promise<infer I> | infer I ? [I] : §T) ;; (§O extends Record<infer I, infer J> ? [I, J] : §T)
    (§O extends Iterable<infer I> ? [I] : §T) ;; (§S extends ´¤{infer I}¤{infer J}´ ? [I, J] : §T)
    (§S extends ´¤{infer I extends number}´ ? I : §T) ;; (§S extends ´a¤{infer I}´ ? I : §T)`),
  O: forms(`
    { a: §T } ;; { a?: §T } ;; { readonly a: §T } ;; { b: §T } ;; { b?: §T } ;; { 0: §T } ;; { [tag]: §T } ;; { length: §T }
    { a: §T; b: §T } ;; { a: §T; b?: §T } ;; { a?: §T; b?: §T } ;; { a?: §T; c?: §T } ;; { get a(): §T } ;; { a(): §T }
    { get a(): §T; set a(x: §T) } ;; { "0"?: §T } ;; { toString: §T } ;; { a: §T; [key: number]: §T } ;; { [Symbol.iterator](): Iterator<§T> }
    { m(x: §T): §T } ;; { m: (x: §T) => §T } ;; { m?(x: §T): §T } ;; { m(f: (x: §T) => §T): void } ;; { m<G>(x: G, y: §T): G }
    { [key: string]: §T } ;; { [key: number]: §T } ;; { [key: symbol]: §T } ;; { readonly [key: string]: §T }
    { [key: ´a¤{string}´]: §T } ;; { [key: string]: unknown; a: §T }
    ({ k: 1; a: §T } | { k: 2; a: §T }) ;; { k: 1 | 2; a: §T | §T } ;; { k: §N; a: §T } ;; (§O & §O) ;; (§O | §O)
    Partial<§O> ;; Required<§O> ;; Readonly<§O> ;; Mutable<§O> ;; Copy<§O> ;; Boxes<§O> ;; Getters<§O> ;; DeepReadonly<§O>
    Record<§K, §T> ;; Omit<§O, §K> ;; Pick<§O & { a?: §T }, "a"> ;; Only<§O, §T> ;; { [P in §K]: §T } ;; { [P in §K]?: §T }
    { [P in §K]: P } ;; { [P in keyof (§O)]: §T } ;; { [P in keyof (§O) as Exclude<P, §K>]: §T }
    Promise<§T> ;; PromiseLike<§T> ;; Set<§T> ;; ReadonlySet<§T> ;; Iterable<§T> ;; ArrayLike<§T> ;; Iterator<§T, §T>
    Map<§T, §T> ;; ReadonlyMap<§T, §T> ;; Generator<§T, §T> ;; AsyncIterable<§T>`),
  A: forms(`
    (§T)[] ;; (readonly (§T)[]) ;; [§T] ;; [(§T)?] ;; (readonly [§T]) ;; [§T, §T] ;; [§T, (§T)?] ;; [x: §T, y?: §T] ;; (readonly [§T, §T])
    [§T, ...(§T)[]] ;; [...(§T)[], §T] ;; [(§T)?, ...(§T)[]] ;; [§T, ...(§T)[], §T] ;; [§T, §T, §T] ;; [...§A] ;; [§T, ...§A] ;; [...§A, §T]
    (§A | §A) ;; Parameters<§F> ;; ConstructorParameters<§C> ;; Reverse<§A> ;; Split<§S> ;; Partial<§A> ;; Required<§A>
    Readonly<§A> ;; Boxes<§A>`),
  F: forms(`
    (() => §T) ;; ((x: §T) => §T) ;; ((x?: §T) => §T) ;; ((...x: (§T)[]) => §T) ;; ((x: §T, y: §T) => §T) ;; ((x: §T, y?: §T) => §T)
    ((x: §T, ...y: (§T)[]) => §T) ;; ((...x: §A) => §T) ;; ((x: §T, ...y: §A) => void) ;; ((this: §T, x: §T) => void)
    ((f: §F) => §T) ;; ((x: unknown) => x is §T) ;; ((x: unknown) => asserts x is §T) ;; { (x: §T): §T; (x: §T, y: §T): §T }
    { (x: §T): §T; a: §T } ;; (§F & §F) ;; (§F | §F) ;; (<G>(x: G) => G | §T) ;; (<G>(x: G | §T) => G) ;; (<G>(x: G[]) => §T)
    (<G extends §T>(x: G) => G) ;; (<G extends §T>(x: G, y: G) => §T) ;; (<G, H>(x: G, y: H) => [G, H] | §T)
    (<G>(f: (x: G) => §T) => G) ;; (<G extends unknown[]>(...x: G) => §T) ;; (<G extends §O, H extends keyof G>(x: G, y: H) => G[H])`),
  C: forms(
    "(new (x: §T) => §O) ;; (abstract new (x: §T) => §O) ;; (new (...x: §A) => §O) ;; { new (): §O; b: §T } ;; (§C & §C)",
  ),
  K: forms(
    "(keyof §O) ;; (keyof §T) ;; (§K | §K) ;; (§K & §K) ;; Exclude<§K, §K> ;; Extract<§K, string> ;; OptionalKeys<§O> ;; (§S)",
  ),
  S: forms(`
    ´a¤{§S}´ ;; ´¤{§S}b´ ;; ´¤{§S}-¤{§S}´ ;; ´¤{§S}¤{§S}´ ;; ´¤{§N}´ ;; ´¤{§S}-¤{§N}´ ;; ´¤{§S | boolean}´ ;; ´¤{bigint}¤{§S}´
    Uppercase<§S> ;; Lowercase<§S> ;; Capitalize<§S> ;; Uncapitalize<§S> ;; (§S | §S) ;; (§S & §S) ;; (§S & { a: 1 })`),
  N: forms("(§N | §N) ;; (§N & §N) ;; Exclude<§N, §N>"),
};

/** Abstract type parameters, and the forms that they make possible. */
export const ABSTRACT = {
  parameters:
    "T, U extends T, V, O extends { a: number; b?: string }, K extends keyof O, A extends unknown[], S extends string, E extends 1 | 2, F extends (x: 1) => string, R extends Record<string, number>, N extends { a: 1 } | null",
  /** @type {Forms} */
  leaves: {
    T: forms(
      `T ;; T ;; U ;; V ;; O[K] ;; O["a"] ;; O["b"] ;; T[keyof T] ;; U[keyof T] ;; A[number] ;; Partial<O>[K] ;; (T & V) ;; NonNullable<T> ;; R[S] ;; R[keyof R] ;; N ;; NonNullable<N> ;; Record<K, V>[K] ;; Required<O>[K] ;; ReturnType<F>`,
    ),
    O: forms(
      `O ;; O ;; R ;; Required<T> ;; Record<K, T> ;; (O & T) ;; Partial<T> ;; Readonly<T> ;; Partial<U> ;; Pick<O, K> ;; Omit<O, K> ;; { [P in K]: O[P] } ;; { [P in keyof T]: U[P] }`,
    ),
    A: forms("A ;; A ;; [T, ...A] ;; [...A, V] ;; Partial<A> ;; Parameters<F> ;; [...A] ;; T[]"),
    F: forms("F ;; ((...x: A) => T) ;; ((x: T) => V)"),
    K: forms(
      "K ;; (keyof Partial<T>) ;; (keyof (T & O)) ;; (keyof (T | V)) ;; (keyof Getters<O>) ;; (keyof T) ;; (keyof U) ;; (keyof O) ;; S",
    ),
    S: forms("S ;; (K & string)"),
    N: forms("E"),
  },
};

/** Declarations with random bodies. An at sign stands for the name, and X and Y are type parameters. */
export const DECLARATIONS = forms(`
  type @ = §T ;; type @<X> = §O ;; type @<X> = §T ;; type @<X> = §F ;; type @<X, Y> = §O
  type @<X> = X extends §T ? §T : §T ;; type @<X> = { [P in keyof X]: X[P] | §T } ;; type @<X> = { a: §T; next?: @<§T> }
  interface @ { a: §T; b?: §T } ;; interface @ { a: §T; next: @ | null } ;; interface @<X> { a: §T; m(x: §T): §T }
  interface @<X> { a: §T; next: @<X> } ;; interface @<X> { a: §T; next: @<X[]> } ;; interface @<X, Y> { a: §T; b: §F }
  interface @<X> extends Array<X> { a?: §T } ;; interface @<in out X> { a: §T } ;; interface @<X> { (x: §T): this; a: §T }
  declare class @<X> { private x: §T; a: §T } ;; declare class @<X> extends Base { b: §T; constructor(x: §T) }
`);
