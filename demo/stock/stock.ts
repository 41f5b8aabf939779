import type { OutputTypes } from 'dynamic-form-element/binder';

export enum Category {
  Coffee = 'Coffee',
  Tea = 'Tea',
  MilkAndSyrups = 'Milk and syrups',
  Packaging = 'Packaging',
  Equipment = 'Equipment',
  Cleaning = 'Cleaning',
}

export enum Reason {
  Delivery = 'Delivery',
  Sale = 'Sale',
  CustomerReturn = 'Customer return',
  Breakage = 'Breakage',
}

export const euros = (amount: number | string): OutputTypes['money'] => ({
  amount: Number(amount),
  currency: 'EUR',
  precision: 2,
});

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function levelOf({ onHand, reorderAt }: { onHand: number; reorderAt: number }): OutputTypes['status'] {
  if (!onHand) return { label: 'Sold out', cssClass: 'danger' };
  return onHand <= reorderAt ? { label: 'Low', cssClass: 'warning' } : { label: 'In stock', cssClass: 'success' };
}
