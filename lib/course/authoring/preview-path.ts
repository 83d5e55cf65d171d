interface AssignedVersion {
  /** The problem's short name, which a course's own problem may share with the catalogue's. */
  templateId: string;
  versionId: string;
  assignmentId: string;
}

/** The address that previews a problem in exactly the version that an assignment has. */
export function previewPath({ templateId, versionId, assignmentId }: AssignedVersion): string {
  const query = new URLSearchParams({ assignment: assignmentId, version: versionId });
  return `/library/${encodeURIComponent(templateId)}?${query}`;
}
