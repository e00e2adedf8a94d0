import { offerScenes } from '../page/stage.jsx';
import { findSizingFaults } from './findSizingFaults.js';
import * as widgets from './widgets.jsx';
import './sizings.css';

offerScenes(widgets);
window.findSizingFaults = findSizingFaults;
