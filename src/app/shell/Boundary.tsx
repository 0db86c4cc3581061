import { Component, type ReactNode } from 'react';
import { messageOf } from '../../cone/input-error.ts';

/** A view that fails, or cannot be fetched, leaves the rest of the page working. */
export class Boundary extends Component<{ children: ReactNode }, { fault?: string }> {
  state: { fault?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ fault: messageOf(error) });

  render() {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className="page stack" role="alert">
        <p className="fault">This view could not be shown. {this.state.fault}</p>
        <p>
          Your game is in the address.{' '}
          <button type="button" onClick={() => location.reload()}>
            Reload
          </button>
        </p>
      </div>
    );
  }
}
