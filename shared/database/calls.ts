import type { BrenFunctions, BrenJsonKeys, JsonParameter } from './types.generated.ts';

declare global {
  /**
   * Names, arguments and results come from the SQL, through `npm run generate`. To Postgres all JSON
   * is alike, so its shape is declared once, beside its type, by the parameter's name or as `result`:
   *
   *     declare global {
   *       interface CallShapes {
   *         finish_outbox: { attempt: Attempt };
   *         settings_json: { result: Settings };
   *       }
   *     }
   *
   * `result` may also narrow a plain result, such as one that is never null. `passesAlong` lists the
   * keys that the function stores or hands back without naming them.
   */
  interface CallShapes {}
}

export type FunctionName = keyof BrenFunctions;

type Declared<Name, Part, Otherwise> = Name extends keyof CallShapes
  ? Part extends keyof CallShapes[Name]
    ? CallShapes[Name][Part]
    : Otherwise
  : Otherwise;

type Argument<Name, Given> =
  Given extends JsonParameter<infer Part> ? Declared<Name, Part, never> : Given;

type WithShapes<Name, List extends unknown[]> = {
  [Place in keyof List]: Argument<Name, List[Place]>;
};

export type Arguments<Name extends FunctionName> = WithShapes<
  Name,
  BrenFunctions[Name]['arguments']
>;

export type Result<Name extends FunctionName> = Declared<
  Name,
  'result',
  BrenFunctions[Name]['returns']
>;

/** Every key of a shape, at any depth. */
export type KeysIn<Shape> = Shape extends string | number | boolean | null | undefined
  ? never
  : Shape extends readonly (infer Item)[]
    ? KeysIn<Item>
    : string extends keyof Shape
      ? KeysIn<Shape[keyof Shape]>
      : { [Key in keyof Shape]-?: Key | KeysIn<Shape[Key]> }[keyof Shape];

type PassedAlong<Shapes> = Shapes extends { passesAlong: infer Keys } ? Keys : never;

type Missing<Name extends string, Key> = Key extends string ? `${Name} has no key ${Key}` : never;

/** Each declared key that its function's SQL never mentions, as a sentence for the compiler to show. */
export type Mismatches<Declarations, SqlKeys> = {
  [Name in keyof Declarations & string]: Missing<
    Name,
    Exclude<
      KeysIn<Declarations[Name][keyof Declarations[Name]]>,
      PassedAlong<Declarations[Name]> | (Name extends keyof SqlKeys ? SqlKeys[Name] : never)
    >
  >;
}[keyof Declarations & string];

/** Compiles only while there is no problem. */
export type NoneOf<Problem extends never> = Problem;

/** Fails the type check when a key has been renamed in the SQL or in TypeScript, and not in both. */
export type ShapesMatchTheSql = NoneOf<Mismatches<CallShapes, BrenJsonKeys>>;
export type ShapesNameFunctions = NoneOf<Exclude<keyof CallShapes, FunctionName>>;
