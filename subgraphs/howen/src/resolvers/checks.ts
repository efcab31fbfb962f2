import { badInput } from '@sightline/base';

export function checkText(name: string, text: string, longest: number): void {
  if (text.trim() === '' || text.length > longest) {
    throw badInput(`\`${name}\` must have 1 to ${longest} characters, and not only spaces.`);
  }
}

export function checkBetween(name: string, value: number, [least, most]: [number, number]): void {
  if (value < least || value > most) {
    throw badInput(`\`${name}\` must be from ${least} to ${most}, and is ${value}.`);
  }
}
