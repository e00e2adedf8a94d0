import { Cached } from './Cached.jsx';
import { Labels, Layout, Looks } from './looks.jsx';
import * as recipes from './recipes.jsx';
import { offerScenes } from './stage.jsx';

offerScenes({ Cached, Labels, Layout, Looks, ...recipes });
