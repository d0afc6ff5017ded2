import type { LucideIcon } from 'lucide-react';

/** One line of Find's list. */
export interface Found {
  name: string;
  detail?: string;
  icon?: LucideIcon;
  run(): void;
}

export interface FoundSection {
  heading: string;
  items: Found[];
}
