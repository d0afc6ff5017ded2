// Detects communities. Only this worker loads the libraries for it.
import { communitiesOf } from '../network/communities';
import { serve } from './serve';

const communities = { detect: communitiesOf };

export type Communities = typeof communities;

serve(communities);
