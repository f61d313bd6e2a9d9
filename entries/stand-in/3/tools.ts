export { loadConfig } from '../../../stand-in/3/load-config'
export {
  defaultExtractor,
  expandApplyAtRules,
  generateRules,
  resolveConfigPath,
  setupContextUtils,
  splitAtTopLevelOnly,
} from '../../../stand-in/3/context'
