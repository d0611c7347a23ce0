/** Every catalogue is a table by language, so the compiler asks for each when one is added here. */
export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];
