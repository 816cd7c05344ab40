import { lazy } from 'react';
import type { RouteObject } from 'react-router';
import { Crash, NotFound } from './dead-ends';
import { Shell } from './shell';

// A new first segment must also be added to SECTIONS in apps/api/src/dashboard, or a reload would miss it.
const PAGES = {
  '/': () => import('../overview/overview.page'),
  '/qualify': () => import('../qualify/qualify.page'),
  '/lines': () => import('../lines/lines.page'),
  '/lines/view': () => import('../lines/line.page'),
  '/cabinets': () => import('../cabinets/cabinets.page'),
  '/cabinets/view': () => import('../cabinets/cabinet.page'),
  '/imports': () => import('../imports/imports.page'),
  '/imports/:id': () => import('../imports/import.page'),
  '/catalogues': () => import('../catalogues/catalogues.page'),
  '/catalogues/draft': () => import('../draft/draft.page'),
  '/catalogues/:version': () => import('../catalogues/catalogue.page'),
  '/audits': () => import('../audits/audits.page'),
  '/audits/:id': () => import('../audits/audit.page'),
  '/log': () => import('../log/log.page'),
  '/remediations': () => import('../remediations/remediations.page'),
  '/remediations/:id': () => import('../remediations/remediation.page'),
  '/settings': () => import('../settings/settings.page'),
};

const pages = Object.entries(PAGES).map(([path, load]) => ({
  path,
  Component: lazy(load),
  ErrorBoundary: Crash,
}));

export const routes: RouteObject[] = [
  { Component: Shell, ErrorBoundary: Crash, children: [...pages, { path: '*', Component: NotFound }] },
];
