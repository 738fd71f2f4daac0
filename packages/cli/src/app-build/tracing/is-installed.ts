/** Scripts among packages change with the installation, and so does how they are found. */
export const isInstalled = (path: string): boolean => /[\\/]node_modules(?:[\\/]|$)/.test(path);
