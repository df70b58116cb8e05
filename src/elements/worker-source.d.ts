/** The build makes this module: the whole worker as one script. */
declare module 'chainbook:worker-source' {
  const source: string;
  export default source;
}
