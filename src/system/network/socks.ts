// Loaded on demand. A bundler finds a CommonJS package's names only in a static import.
export { SocksClient } from "socks";
