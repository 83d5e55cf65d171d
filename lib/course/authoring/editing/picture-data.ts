/** A picture's pages of base64, in the text of a problem. */
export const PICTURE_DATA = /(?<=;base64,)[\w+/=]{200,}/g;
