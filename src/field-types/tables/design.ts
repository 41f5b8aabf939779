/** What the designer offers for each built-in type. Written by `npm run generate`, and by every build. */

export default {
};
