'use client';

export { default as Link } from 'next/link';
