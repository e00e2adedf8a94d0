import { offerScenes } from '../page/stage.jsx';
import { Preloading } from './Preloading.jsx';

offerScenes({ Preloading });
