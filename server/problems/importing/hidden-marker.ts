/** A copy of a hidden or secret problem carries this file, so that importing the copy doesn't show it to everyone. */
export const HIDDEN_MARKER = {
  path: "HIDDEN.txt",
  text: "While this file is here, geojudge imports the problem hidden from students. Delete it to publish for everyone.\n",
};
