"use server";

import { action } from "@/app/_server/action";
import * as categories from "@/lib/course/grades/categories";

export const addCategory = action(async (actor, fields) => {
  await categories.addCategory(actor, fields.courseId, fields);
  return { message: "Added." };
});

export const updateCategory = action(async (actor, fields) => {
  await categories.updateCategory(actor, fields.categoryId, fields);
  return { message: "Saved." };
});

export const deleteCategory = action((actor, { categoryId }) =>
  categories.deleteCategory(actor, categoryId),
);

export const sortIntoCategories = action(async (actor, fields) => {
  await categories.sortIntoCategories(actor, fields.courseId, fields);
  return { message: "Saved." };
});
