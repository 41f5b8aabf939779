/** The HTML that a server draws for the types that need their own. Written by `npm run generate`, and by every build. */

export default {
};
