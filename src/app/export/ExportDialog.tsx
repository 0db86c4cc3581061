import './export.css';
import { useState } from 'react';
import { fileNameOf } from '../../formats/exports/file-name.ts';
import { EXPORTERS } from '../../formats/exports/index.ts';
import { gameAt } from '../../game/position.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { keyOf, toWire } from '../engine/wire.ts';
import { Choice } from '../shared/Choice.tsx';
import { Dialog } from '../shared/Dialog.tsx';
import { JobStatus } from '../shared/JobStatus.tsx';
import { download } from '../shared/transfer.ts';
import { copy, copyPng } from '../state/clipboard.ts';
import { fileStem } from '../state/files.ts';
import { useGame } from '../state/game.ts';
import { warn } from '../state/notices.ts';
import { showDialog, usePicture } from '../state/place.ts';
import { PictureSwitch } from '../tree/PictureSwitch.tsx';
import { imageUrl, pngOf } from './png.ts';

const LONGEST_PREVIEW = 20_000;
const LARGEST_PICTURE = 1_500_000;

const PNG = { name: 'png', title: 'PNG', extension: 'png', mediaType: 'image/png' };
const FORMATS = [EXPORTERS[0], PNG, ...EXPORTERS.slice(1)];

export default function ExportDialog() {
  const [format, setFormat] = useState(FORMATS[0]);
  const moment = useGame();
  const game = toWire(gameAt(moment));
  const { goal } = moment.position;
  const written = format === PNG ? 'svg' : format.name;
  const isPicture = written === 'svg' || written === 'tikz';
  const picture = usePicture();
  const job = useJob(lanes.chores, `${written} ${picture} ${goal} ${keyOf(game)}`, (engine) =>
    engine.exportTower(game, goal, written, {
      picture,
      approximate: moment.position.approximates !== undefined,
    }),
  );
  const text = job.value;
  const fileName = fileNameOf(`${fileStem()}${isPicture ? `-${picture}` : ''}`, format.extension);
  const save = (content: string | Blob) => download(fileName, content, format.mediaType);
  const onDownload = () => (format === PNG ? pngOf(text!).then(save, warn) : save(text!));
  const onCopy = () => (format === PNG ? copyPng(pngOf(text!), fileName) : copy(text!, 'The export'));
  return (
    <Dialog title="Export this tower" onClose={() => showDialog()}>
      <Choice
        label="Format"
        options={FORMATS.map(({ name, title }) => ({ value: name, title }))}
        value={format.name}
        onChange={(value) => setFormat(FORMATS.find(({ name }) => name === value)!)}
      />
      <div className="export-preview scrolls" tabIndex={0} role="group" aria-label="Preview">
        <JobStatus job={job} doing="Writing" />
        {text &&
          written === 'svg' &&
          (text.length > LARGEST_PICTURE ? (
            <p>This picture is too large to preview.</p>
          ) : (
            <img src={imageUrl(text)} alt={`The picture: ${picture}`} />
          ))}
        {text && written !== 'svg' && (
          <pre>
            {text.slice(0, LONGEST_PREVIEW)}
            {text.length > LONGEST_PREVIEW && '\n…'}
          </pre>
        )}
      </div>
      <div className="row export-actions">
        <button type="button" className="primary" disabled={!text} onClick={onDownload}>
          Download
        </button>
        <button type="button" disabled={!text} onClick={onCopy}>
          Copy
        </button>
        {isPicture && <PictureSwitch />}
      </div>
    </Dialog>
  );
}
