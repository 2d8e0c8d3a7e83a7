export { Summary } from '@ogive/exporters/prom-client';
