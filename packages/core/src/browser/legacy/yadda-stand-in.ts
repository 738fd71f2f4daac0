// The root module of Yadda, less the parts that need Node.
import Context from 'yadda/lib/Context.js';
import converters from 'yadda/lib/converters/index.js';
import Dictionary from 'yadda/lib/Dictionary.js';
import EventBus from 'yadda/lib/EventBus.js';
import Interpreter from 'yadda/lib/Interpreter.js';
import FeatureParser from 'yadda/lib/parsers/FeatureParser.js';
import StepParser from 'yadda/lib/parsers/StepParser.js';
import { Library, localisation, Yadda } from './browser-yadda.ts';

export const parsers: object = { FeatureParser, StepParser };
export const createInstance: (libraries: unknown, context?: object) => object = Yadda;
export { Context, converters, Dictionary, EventBus, Interpreter, Library, localisation, Yadda };

export const yadda: object = {
  ...{ Context, converters, createInstance, Dictionary, EventBus },
  ...{ Interpreter, Library, localisation, parsers, Yadda },
};
