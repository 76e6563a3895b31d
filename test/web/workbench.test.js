// One file, so that every flow shares one browser: starting it costs more than most of them.
import { describe } from 'vitest';
import { releaseFlows } from '../release/workbench-flows.js';
import { describeInCi } from '../support/needs.js';
import { chartFlows } from './flows/charts.js';
import { formatFlows } from './flows/formats.js';
import { formFlows } from './flows/forms.js';
import { jobFlows } from './flows/jobs.js';
import { labFlows } from './flows/lab.js';
import { mapFlows } from './flows/map.js';
import { recordsFlows } from './flows/records.js';
import { siteFlows } from './flows/site.js';
import { structureFlows } from './flows/structure.js';
import { studyFlows } from './flows/study.js';
import { useWorkbench } from './support.js';

describeInCi('the workbench', () => {
  const open = useWorkbench();
  describe('Records', () => recordsFlows(open));
  describe('the record tools', () => labFlows(open));
  describe('charts', () => chartFlows(open));
  describe('formats', () => formatFlows(open));
  describe('Site', () => siteFlows(open));
  describe('the map', () => mapFlows(open));
  describe('the forms', () => formFlows(open));
  describe('whole jobs', () => jobFlows(open));
  describe('Structure', () => structureFlows(open));
  describe('the study', () => studyFlows(open));
  describe('what the first release wrote', () => releaseFlows(open));
});
