/** Lucide has no types for its single icons, which the designer imports one by one. */
declare module 'lucide/dist/esm/icons/*' {
  const shapes: import('../../controls/icon/generated/index.js').Shapes;
  export default shapes;
}
