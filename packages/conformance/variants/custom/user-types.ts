// What a user's project would bring to the generator.

/** A branded id. */
export type UserId = number & { readonly brand: "UserId" };

const DAY_MILLISECONDS = 86_400_000;

/** Keeps a UTC midnight as days since the epoch. */
export const dayCodec = {
  encode: (day: Date): number => day.getTime() / DAY_MILLISECONDS,
  decode: (days: number): Date => new Date(days * DAY_MILLISECONDS),
};

/** An amount that is equal by value. */
export interface Money {
  readonly cents: number;
  readonly currency: string;
}

/** Equality of amounts. */
export const moneyStrategy = {
  hashCode: (money: Money): number => (money.cents * 31 + money.currency.charCodeAt(0)) | 0,
  equals: (a: Money, b: Money): boolean => a.cents === b.cents && a.currency === b.currency,
};
