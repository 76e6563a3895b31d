import { serveJobs } from 'nearfault';

serveJobs();
