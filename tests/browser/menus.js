// Where the top bar keeps its commands.

export const MENUS = {
  Open: ["Open a file", "Recent", "Surprise me"],
  Share: ["Link", "Export", "Tables"],
  Teach: ["Present", "Lessons", "Add this step to my lesson", "Paper"],
};

export const menuOf = (item) => Object.keys(MENUS).find((menu) => MENUS[menu].includes(item));
