import { Cached } from './Cached.jsx';
import { Labels, Layout, Looks } from './looks.jsx';
import * as recipes from './recipes.jsx';
import { offerScenes } from './stage.jsx';
import { Synced } from './Synced.jsx';

offerScenes({ Cached, Labels, Layout, Looks, Synced, ...recipes });
