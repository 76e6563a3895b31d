import { serveJobs } from '../../batch/web-workers.js';

serveJobs();
