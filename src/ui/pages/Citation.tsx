import type { ReactElement } from 'react';

/** The paper that defines the edge centrality matrix. */
export function Citation(): ReactElement {
  return (
    <>
      Chanekar and Cortés
      <span className="cited-title">
        ,{' '}
        <a href="https://arxiv.org/abs/2107.09890" target="_blank" rel="noreferrer">
          <cite>
            Encoding Impact of Network Modification on Controllability via Edge Centrality Matrix
          </cite>
        </a>
      </span>{' '}
      (arXiv:2107.09890)
    </>
  );
}
