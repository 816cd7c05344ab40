// `fttr/spectrum`: the physics, with the errors that it throws and the export of one profile.
export {
  type DeviceOptions,
  EXPORT_FORMATS,
  type ExportedProfile,
  exportedProfileSchema,
  type ExportFormat,
  exportProfile,
} from '#devices';
export { type InputFault, InvalidInputError, type Message, parseInput } from '#messages';
export * from '#spectrum';
