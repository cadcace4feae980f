/** The TeX engines that Sidehead can answer as. */
export const ENGINE_NAMES = ['pdftex', 'xetex', 'luatex'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];
