// Has Node keep its compiled form of what is loaded from here on. Node 20 cannot.
import module from 'node:module';

(module as { enableCompileCache?: () => void }).enableCompileCache?.();
