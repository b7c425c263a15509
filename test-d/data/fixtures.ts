export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type UserId = string & { readonly brand: "UserId" };

export declare enum Role {
  Admin,
  Guest,
}

export declare class Money {
  private cents: number;
  currencyCode: string;
  inCents(): number;
}
