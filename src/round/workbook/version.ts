/** A test holds this equal to the versions in package.json and manifest.xml. */
export const VERSION = "1.2.0";
