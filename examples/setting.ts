/** An environment variable that an example cannot run without. */
export function setting(name: string, meaning: string): string {
  const value = process.env[name];
  if (value) return value;
  console.error(`${name} is not set. Set it to ${meaning}, and run this again.`);
  process.exit(1);
}
