// nearfault/node: files, threads, checkpoints and the queue.

export { loadRecords, streamRecords, type LoadRecordsOptions, type RecordStream } from './files/read.js';
export { loadStudy, type LoadStudyOptions } from './files/study.js';
export { saveFiles, type SaveFilesOptions } from './files/write.js';
export {
  withCheckpoint,
  type CheckpointedExecutor,
  type WithCheckpointOptions,
} from '../batch/node/checkpoint.js';
export { connectQueue, type ConnectQueueOptions } from '../batch/node/queue.js';
export { threadPool, type ThreadPoolOptions } from '../batch/node/threads.js';
