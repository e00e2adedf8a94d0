import { readKeyList } from '../../model/keyList.js';
import type { KeyList, ListedKey, Routes } from '../../types/keyList.js';
import { splitUrl } from './linkFormat.js';

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function segmentsOf(url: string): string[] {
  return splitUrl(url).path.split('/').filter(Boolean).map(decode);
}

/**
 * The key of the longest route that `path` is at or under, by whole segments, or `undefined`. The
 * keys are the routes. `/` matches only itself, as a link to the home page should.
 *
 * @example
 * matchRoute(['/billing', '/billing/plans'], '/billing/42'); // '/billing'
 * matchRoute(['/billing'], '/billing-help'); // undefined
 */
export function matchRoute<const List extends KeyList, Item = List[number]>(
  routes: Routes<List, Item>,
  path: string,
): ListedKey<List> | undefined;
export function matchRoute(routes: KeyList, path: string): unknown {
  const here = segmentsOf(path);
  const isMatch = (route: string[]): boolean =>
    route.length ? route.every((segment, index) => segment === here[index]) : !here.length;
  return readKeyList(routes)
    .map(({ key }) => ({ key, route: segmentsOf(`${key}`) }))
    .filter(({ route }) => isMatch(route))
    .sort((first, second) => second.route.length - first.route.length)[0]?.key;
}
