/** The JSON Schema and the SQL column of the types that need their own. Written by `npm run generate`, and by every build. */

export default {
};
