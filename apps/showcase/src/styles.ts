import 'tabs-panels/styles.css';
import './screens/screens.css';
import './screens/controls.css';
