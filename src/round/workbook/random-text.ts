/** Made of so many unguessable 32-bit numbers. */
export function randomText(numbers: number): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(numbers)), (part) => part.toString(36)).join("");
}
