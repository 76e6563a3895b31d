/** The version of study files and of every JSON result. */
export const FORMAT_VERSION = 1;
