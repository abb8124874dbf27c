import 'uplot/dist/uPlot.min.css';
import './styles/tokens.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/questions.css';
import './styles/picture.css';
import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { DownloadMenu, FileIntake, type Notice, NoticeBar, TokenForm, Waiting } from './controls';
import { clock } from './format';
import { Pipeline, PipelineBadges } from './pipeline';
import { Questions } from './questions';
import { type Live, useLive } from './server';
import { useTheme } from './theme';
import { useView } from './view';

const CONNECTIONS = {
  connecting: ['neutral', 'Connecting'],
  live: ['good', 'Live'],
  lost: ['bad', 'Disconnected'],
  locked: ['warning', 'Locked'],
};

function App(): VNode {
  const [theme, toggleTheme] = useTheme();
  const [attempt, setAttempt] = useState(0);
  const [notices, setNotices] = useState<Notice[]>([]);
  const [view, navigate] = useView();
  const live = useLive(attempt);
  const { connection, snapshot } = live;
  const status = snapshot?.status;
  const notify = (notice: Notice): void =>
    setNotices((earlier) => [...earlier.filter(({ topic }) => topic !== notice.topic), notice]);
  const dismiss = (notice: Notice): void => setNotices(notices.filter((other) => other !== notice));

  return (
    <>
      <header class="top">
        <img src="ui/icon.svg" alt="" width="26" height="26" />
        <h1>Cutstream</h1>
        <span class={`badge ${CONNECTIONS[connection][0]}`}>{CONNECTIONS[connection][1]}</span>
        {snapshot && <PipelineBadges snapshot={snapshot} />}
        <nav aria-label="Tools">
          {status?.acceptsEdges && (
            <FileIntake notify={notify} windowLength={status.window && status.window.to - status.window.from} />
          )}
          {status && <DownloadMenu notify={notify} hyperedges={status.hyperedges} at={view.at} />}
          <button class="button" onClick={toggleTheme} aria-label={`Use the ${theme.dark ? 'light' : 'dark'} theme`}>
            {theme.dark ? 'Light' : 'Dark'}
          </button>
        </nav>
      </header>
      <main>
        {status?.demo && (
          <p class="demo">
            <span class="badge">Demo data</span> Made-up flows among five sites and a long tail of clients. Every five
            minutes one link degrades. No cut is watched: the fault is found from the traffic alone.
          </p>
        )}
        {standingNotices(live).map((notice) => (
          <NoticeBar key={notice.topic} notice={notice} />
        ))}
        {notices.map((notice) => (
          <NoticeBar key={notice.topic} notice={notice} onDismiss={() => dismiss(notice)} />
        ))}
        {connection === 'connecting' && <Waiting text={live.cause ? `Waiting: ${live.cause}…` : 'Connecting…'} />}
        {connection === 'locked' && <TokenForm onStored={() => setAttempt(attempt + 1)} />}
        {snapshot && (
          <div class={`dashboard ${connection}`}>
            <Questions {...{ snapshot, theme, view, navigate }} />
            <Pipeline {...{ snapshot, theme }} />
          </div>
        )}
      </main>
    </>
  );
}

function standingNotices({ connection, cause, snapshot }: Live): Notice[] {
  if (connection === 'lost') {
    const since = snapshot ? ` What you see is from ${clock(snapshot.log.now)}.` : '';
    const text = cause ? `The server is not serving: ${cause}.` : 'The server does not answer.';
    return [{ topic: 'connection', level: 'bad', text, details: [`The page tries again every second.${since}`] }];
  }
  const [text, ...details] = snapshot?.status.warnings ?? [];
  return text === undefined ? [] : [{ topic: 'warnings', level: 'warning', text, details }];
}

document.body.replaceChildren();
render(<App />, document.body);
