// nearfault/node: reading and writing files.

export { loadRecords, type LoadRecordsOptions } from './files/read.js';
export { loadStudy, type LoadStudyOptions } from './files/study.js';
export { writeFiles, type WriteFilesOptions } from './files/write.js';
