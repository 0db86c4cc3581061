/** A line that starts a block of CBF, as "VER" and "OBJSENSE MIN" do. No model has one. */
const BLOCK =
  /^\ufeff?[ \t]{0,40}(?:VER|OBJSENSE|POW\*?CONES|OBJACOORD|[AB]COORD)(?:[ \t,;]{1,9}\w{0,9})?[ \t]{0,40}(?:#|$)/im;

export const isCbf = (text: string): boolean => BLOCK.test(text);
