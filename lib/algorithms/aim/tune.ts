export const P = (name: string, value: number): number => Number(Deno.env.get(name) ?? value);
